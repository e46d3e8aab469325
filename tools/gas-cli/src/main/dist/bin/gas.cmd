@echo off
rem Runs gas4j. JAVA_HOME chooses the JVM; JAVA_OPTS and GAS_OPTS give it options.
setlocal
set "GAS_JAVA=java"
if defined JAVA_HOME set "GAS_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%GAS_JAVA%" goto nojava
if not defined JAVA_HOME where java >nul 2>nul || goto nojava
"%GAS_JAVA%" -XX:-UsePerfData "-Dgas.plugins=%~dp0..\plugins" %JAVA_OPTS% %GAS_OPTS% -jar "%~dp0..\gas-cli.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo error: gas needs Java 17 or later; install it, or set JAVA_HOME 1>&2
exit /b 1
