@echo off
rem Starts Canopy from an unpacked release archive, with the archive's own Java if it has one.
setlocal
if exist "%~dp0..\runtime\bin\java.exe" goto own_java

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not "%CANOPY_JAVA_HOME%"=="" set "JAVA=%CANOPY_JAVA_HOME%\bin\java.exe"
if not "%JAVA%"=="java" if not exist "%JAVA%" goto no_java
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 %CANOPY_OPTS% -cp "%~dp0..\lib\canopy.jar;%CANOPY_PLUGINS%" dev.canopy.internal.start.JavaCheck %*
if %ERRORLEVEL% equ 9009 goto no_java
exit /b %ERRORLEVEL%

:own_java
set "PLUGINS="
if defined CANOPY_PLUGINS set PLUGINS=-cp "%CANOPY_PLUGINS%"
"%~dp0..\runtime\bin\java.exe" %CANOPY_OPTS% %PLUGINS% -m dev.canopy/dev.canopy.internal.cli.Main %*
exit /b %ERRORLEVEL%

:no_java
echo error: Canopy needs Java 25 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2
