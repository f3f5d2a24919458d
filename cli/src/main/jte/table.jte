@import java.util.List
@import pushover.cli.internal.text.TextTable
@param List<List<String>> rows
@if(rows.size() > 1)
<div class="scroll"><table>
<thead><tr>@for(int c = 0; c < rows.get(0).size(); c++)<th class="${TextTable.numeric(rows, c) ? "n" : null}">${rows.get(0).get(c)}</th>@endfor</tr></thead>
<tbody>
@for(List<String> row : rows.subList(1, rows.size()))
<tr>@for(int c = 0; c < row.size(); c++)<td class="${TextTable.numeric(rows, c) ? "n" : null}">${row.get(c)}</td>@endfor</tr>
@endfor
</tbody>
</table></div>
@endif
