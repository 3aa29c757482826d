@echo off
rem Runs idae from the folder that holds this file.
setlocal
set "IDAE_JAVA=java"
if defined JAVA_HOME set "IDAE_JAVA=%JAVA_HOME%\bin\java"
set "IDAE_CACHE=%TEMP%\idae"
if defined LOCALAPPDATA set "IDAE_CACHE=%LOCALAPPDATA%\idae"
rem This writes an archive of classes unless one suits these jars and this Java. Its status, from 100000 up, names the archive.
"%IDAE_JAVA%" -XX:-UsePerfData -cp "%~dp0lib\*" org.idae.internal.workbench.ClassArchive "%~dp0lib" "%~dp0examples" "%IDAE_CACHE%" >nul 2>&1 <nul
set "IDAE_CLASSES=%IDAE_CACHE%\classes-%errorlevel%.jsa"
if errorlevel 100000 goto archive
rem Java 8 and older do not know --version.
"%IDAE_JAVA%" --version >nul 2>&1
if errorlevel 1 (
  echo idae: Java is missing or too old; install Java 17 or newer, or set JAVA_HOME 1>&2
  exit /b 1
)
:archive
set "IDAE_ARCHIVE=-Xshare:auto"
if exist "%IDAE_CLASSES%" for %%f in ("%IDAE_CLASSES%") do if not "%%~zf"=="0" set "IDAE_ARCHIVE=-XX:SharedArchiveFile=%IDAE_CLASSES%"
rem The serial collector leaves the cores to the work, but Java refuses to be given two.
set "IDAE_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i "^IDAE_JAVA_OPTS=.*-XX:+Use.*GC ^JAVA_TOOL_OPTIONS=.*-XX:+Use.*GC ^JDK_JAVA_OPTIONS=.*-XX:+Use.*GC" >nul
if not errorlevel 1 set "IDAE_COLLECTOR="
rem idae writes UTF-8. The code page outlives this script, so it is put back; in German its number ends in a dot.
set "IDAE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "IDAE_PAGE=%%p"
chcp 65001 >nul <nul
rem A script cannot tell whether it writes to a console, so Java is asked to find out.
"%IDAE_JAVA%" -Xlog:disable %IDAE_COLLECTOR% -XX:-UsePerfData -XX:InlineSmallCode=500 "%IDAE_ARCHIVE%" "-Didae.home=%~dp0." -Didae.terminal=console -Djdk.console=java.base %IDAE_JAVA_OPTS% -cp "%~dp0lib\*" org.idae.internal.workbench.Start %*
set "IDAE_STATUS=%errorlevel%"
if defined IDAE_PAGE chcp %IDAE_PAGE% >nul <nul
exit /b %IDAE_STATUS%
