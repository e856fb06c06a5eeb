@echo off
rem Runs the Scanout CLI from a checkout, building it first if there is no jar. After a change, run mvn -DskipTests package.
setlocal
set "jar=%~dp0sdk-samples\target\scanout.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if exist "%jar%" goto run
echo scanout: building... 1>&2
call mvn --batch-mode --quiet -Dmaven.test.skip=true -f "%~dp0pom.xml" -pl sdk-samples -am package 1>&2
if errorlevel 1 (
  echo scanout: the build failed; it needs Maven and a JDK, version 17 or later 1>&2
  exit /b 1
)
:run
"%java%" -jar "%jar%" %*
exit /b %errorlevel%
