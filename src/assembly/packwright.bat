@echo off
rem Runs packwright. JAVA_HOME chooses the Java; JAVA_OPTS adds options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\packwright.jar;%~dp0..\lib\dependencies\*" org.packwright.cli.Main %*
exit /b %ERRORLEVEL%
