@echo off
rem Starts Canopy from an unpacked release archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %CANOPY_OPTS% -cp "%~dp0..\lib\canopy.jar;%CANOPY_PLUGINS%" dev.canopy.internal.cli.Main %*
if %ERRORLEVEL% equ 9009 (
  echo error: Canopy needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
