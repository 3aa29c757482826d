@echo off
rem Runs idae from the folder that holds this file.
setlocal
set "IDAE_JAVA=java"
if defined JAVA_HOME set "IDAE_JAVA=%JAVA_HOME%\bin\java"
rem Java 8 and older do not know --version.
"%IDAE_JAVA%" --version >nul 2>&1
if errorlevel 1 (
  echo idae: Java is missing or too old; install Java 17 or newer, or set JAVA_HOME 1>&2
  exit /b 1
)
rem The serial collector leaves the cores to the work, but Java refuses to be given two.
set "IDAE_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i "^IDAE_JAVA_OPTS=.*-XX:+Use.*GC ^JAVA_TOOL_OPTIONS=.*-XX:+Use.*GC ^JDK_JAVA_OPTIONS=.*-XX:+Use.*GC" >nul
if not errorlevel 1 set "IDAE_COLLECTOR="
rem idae writes UTF-8. The code page outlives this script, so it is put back; in German its number ends in a dot.
set "IDAE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "IDAE_PAGE=%%p"
chcp 65001 >nul <nul
rem A script cannot tell whether it writes to a console, so Java is asked to find out.
"%IDAE_JAVA%" -Xlog:disable %IDAE_COLLECTOR% -Dguice_bytecode_gen_option=DISABLED "-Didae.home=%~dp0." -Didae.terminal=console -Djdk.console=java.base %IDAE_JAVA_OPTS% -cp "%~dp0lib\*" org.idae.internal.workbench.Start %*
set "IDAE_STATUS=%errorlevel%"
if defined IDAE_PAGE chcp %IDAE_PAGE% >nul <nul
exit /b %IDAE_STATUS%
