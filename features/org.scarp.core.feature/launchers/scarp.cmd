@echo off
chcp 65001 >nul
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
java %SCARP_JAVA_OPTS% "-Dscarp.dropins=%~dp0dropins" -jar "%LAUNCHER%" %*
