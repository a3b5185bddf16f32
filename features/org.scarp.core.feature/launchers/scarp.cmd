@echo off
rem Starts Scarp on the Java of JAVA_HOME, or else the one on the PATH. SCARP_JAVA_OPTS adds options for Java.
setlocal
chcp 65001 >nul
set "FOLDER=%~dp0"
rem Through a symbolic link, the folder is that of its target.
if not exist "%FOLDER%plugins\" for /f "tokens=2 delims=[]" %%t in ('dir /al "%~f0" 2^>nul ^| find "<SYMLINK>"') do set "FOLDER=%%~dpt"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
for %%j in ("%FOLDER%plugins\org.scarp.launcher_*.jar") do set "LAUNCHER=%%~j"
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=100000 -XX:MetaspaceSize=128m"
"%JAVA%" %TUNING% %SCARP_JAVA_OPTS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
