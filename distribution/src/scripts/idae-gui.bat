@echo off
rem Double-click to open the desktop program, or drop a case file here.
call "%~dp0idae.bat" gui %*
if errorlevel 1 pause
