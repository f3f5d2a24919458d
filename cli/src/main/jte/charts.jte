@import java.util.List
@import java.util.Map
@param Map<String, String> charts
@param List<String> names
@for(String name : names)
@if(charts.containsKey(name))
<%-- Batik has escaped the text in it. --%>
<div class="scroll chart" id="chart-${name}">$unsafe{charts.get(name)}</div>
@endif
@endfor
