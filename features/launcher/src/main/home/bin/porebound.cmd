@echo off
rem Starts Porebound. JAVA_HOME picks the Java runtime, and POREBOUND_JAVA_OPTS adds JVM options.
setlocal DisableDelayedExpansion
for %%I in ("%~dp0..") do set "HOME_DIR=%%~fI"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined POREBOUND_PLUGINS set "POREBOUND_PLUGINS=%HOME_DIR%\plugins"

rem A folder's name may end in a backslash, which would escape the quote if no dot came between.
"%JAVA%" "@%HOME_DIR%\lib\jvm.options" -XX:+UseSerialGC ^
  "-Dporebound.home=%HOME_DIR%\." "-Dporebound.plugins=%POREBOUND_PLUGINS%\." %POREBOUND_JAVA_OPTS% ^
  -jar "%HOME_DIR%\lib\porebound.jar" %*
exit /b %ERRORLEVEL%
