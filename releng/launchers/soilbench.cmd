@echo off
rem Starts the Soilbench in this folder: the workbench with no argument or one project file, otherwise the command line.
rem SOILBENCH_JAVA_OPTIONS holds options for the JVM, such as -Xmx256m.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
if exist "%~dp0runtime\bin\java.exe" set "bin=%~dp0runtime\bin\"
if defined bin goto found
where java >nul 2>nul && goto found
echo Soilbench needs Java, version 21 or later. Install it, or set JAVA_HOME. 1>&2
if "%~1"=="" pause
exit /b 1

:found
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
set "options=--enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %SOILBENCH_JAVA_OPTIONS%"
if "%~1"=="" goto workbench
if "%~2"=="" if /i "%~x1"==".soilbench" goto workbench

"%bin%java" -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=128m -Dosgi.startLevel=4 %options% -jar "%launcher%" -data @none -application org.soilbench.cli.application %*
exit /b %errorlevel%

:workbench
start "" "%bin%javaw" %options% "-Dosgi.logfile=%USERPROFILE%\.soilbench\workbench.log" -jar "%launcher%" -data @none %*
