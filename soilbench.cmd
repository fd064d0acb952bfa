@echo off
rem Builds Soilbench if a source has changed, then starts it: the workbench with no argument or one project file,
rem otherwise the command line. Needs a JDK of version 21 or later, and Maven 3.9.9 or later on the PATH.
setlocal
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0releng\build-if-changed.ps1" 1>&2 || exit /b 1

call "%~dp0releng\product\target\products\soilbench\win32\win32\x86_64\soilbench.cmd" %*
exit /b %errorlevel%
