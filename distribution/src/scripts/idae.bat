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
rem idae writes UTF-8.
chcp 65001 >nul <nul
"%IDAE_JAVA%" -Xlog:disable -XX:+UseSerialGC -Dguice_bytecode_gen_option=DISABLED "-Didae.home=%~dp0." %IDAE_JAVA_OPTS% -cp "%~dp0lib\*" org.idae.internal.workbench.Start %*
exit /b %errorlevel%
