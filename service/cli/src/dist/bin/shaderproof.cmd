@echo off
rem Runs Shaderproof with the JVM settings that suit the command.
rem   JAVA_HOME         the Java to use (17 or later); default: the one on the PATH
rem   SHADERPROOF_OPTS  more JVM options, such as -Xmx4g
setlocal DisableDelayedExpansion

set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto found
set "JAVA="
for %%J in (java.exe) do set "JAVA=%%~$PATH:J"
if defined JAVA goto found
echo shaderproof: needs Java 17 or later, in JAVA_HOME or on the PATH 1>&2
exit /b 2

:found
set "TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="" set "TUNING=-Xmx768m -XX:CompileThresholdScaling=0.1"
if "%~1"=="serve" set "TUNING=-Xmx768m -XX:CompileThresholdScaling=0.1"
if "%~1"=="worker" set "TUNING=-Xmx768m -XX:CompileThresholdScaling=0.1"

"%JAVA%" %TUNING% -XX:-UsePerfData %SHADERPROOF_OPTS% -jar "%~dp0..\lib\shaderproof.jar" %*
exit /b %ERRORLEVEL%
