@echo off
rem Builds Pando if its sources have changed, then runs the command. pando is the same for Linux and macOS.
setlocal
set "home=%~dp0."
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"

"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo Pando needs a JDK, 17 or later, and found none: install one, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%java%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo Pando needs JDK 17 or later, but this Java is older: install a newer one, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%java%" --describe-module jdk.compiler >nul 2>&1
if errorlevel 1 (
  echo Pando needs a JDK, but this Java has no compiler: install a full JDK, or set JAVA_HOME. 1>&2
  exit /b 1
)

"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData "%home%\cms-cli\src\main\java\org\pandocms\cli\build\Build.java" "%home%"
if errorlevel 1 exit /b 1
set /p build=<"%home%\cms-cli\target\builds\current"
"%java%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx256m "-Dpando.home=%home%" -jar "%home%\cms-cli\target\builds\%build%\pando.jar" %*
exit /b %errorlevel%
