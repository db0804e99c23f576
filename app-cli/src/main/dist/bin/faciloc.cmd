@echo off
rem Runs an installed Faciloc. It reads JAVA_HOME, JAVA_OPTS and FACILOC_PLUGINS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined FACILOC_PLUGINS set "FACILOC_PLUGINS=%~dp0..\plugins"
rem The limit would win over a percentage that the user has chosen.
set "HEAP=-XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=3g"
set | findstr /r /c:"JAVA[A-Z_]*=.*-XX:MaxRAM" >nul && set "HEAP="
"%JAVA%" %HEAP% -XX:+DisplayVMOutputToStderr ^
  -XX:CompileCommand=quiet "-XX:CompileCommand=dontinline,org.faciloc.internal.model.Neighbours::sort" ^
  -Xlog:disable -Xlog:all=warning:stderr ^
  -Dguice_bytecode_gen_option=DISABLED -Dguice_include_stack_traces=OFF ^
  "-Dfaciloc.plugins=%FACILOC_PLUGINS%\." %JAVA_OPTS% -jar "%~dp0..\lib\faciloc.jar" %*
exit /b %ERRORLEVEL%
