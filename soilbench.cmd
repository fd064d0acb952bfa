@echo off
rem Builds Soilbench if a source has changed, then starts it: the workbench with no argument or one project file,
rem otherwise the command line. Needs a JDK of version 21 or later, and Maven 3.9.9 or later on the PATH.
setlocal
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0releng\build-if-changed.ps1" 1>&2 || exit /b 1

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "plugins=%~dp0releng\product\target\products\soilbench\win32\win32\x86_64\plugins"
for %%j in ("%plugins%\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"

set "workbench=-data @user.home/.soilbench/workspace"
set "face=-data @none -application org.soilbench.cli.application"
if "%~1"=="" set "face=%workbench%"
if "%~2"=="" if /i "%~x1"==".soilbench" set "face=%workbench%"

"%java%" --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true %SOILBENCH_JAVA_OPTIONS% -jar "%launcher%" %face% %*
exit /b %errorlevel%
