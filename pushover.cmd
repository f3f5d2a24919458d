@echo off
rem Runs pushover. In a clone, it builds it first if there is no jar. After changing the sources, run "mvn package".
setlocal
set "JAR=%~dp0pushover.jar"
if not exist "%JAR%" set "JAR=%~dp0cli\target\pushover.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%JAR%" goto run

echo Building pushover... 1>&2
pushd "%~dp0"
call mvn --batch-mode --quiet -Dmaven.test.skip=true package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if "%BUILT%"=="0" goto run
echo The build failed. It needs JDK 17 or later, and Maven. 1>&2
exit /b 1

:run
set "FLAGS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms48m"
rem These run long enough for the optimising compiler to pay.
if "%~1"=="search" set "FLAGS=-XX:+UseParallelGC -Xmn160m"
if "%~1"=="batch" set "FLAGS=-XX:+UseParallelGC -Xmn160m"
"%JAVA%" %FLAGS% -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
