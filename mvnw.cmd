@echo off
rem Runs an installed Maven 3.8 or later, or else the release pinned in .mvn\maven.properties, fetched once.
setlocal

set "MVN=mvn"
call mvn -B -v 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul
if not errorlevel 1 goto run

for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%~dp0.mvn\maven.properties") do set "PINNED_%%a=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "CACHE=%MAVEN_USER_HOME%\wrapper"
set "RELEASE=apache-maven-%PINNED_version%"
set "MVN=%CACHE%\%RELEASE%\bin\mvn.cmd"
if exist "%MVN%" goto run

set "URL=%PINNED_archive%/%PINNED_version%/binaries/%RELEASE%-bin.tar.gz"
set "WORK=%CACHE%\fetch.%RANDOM%"
echo mvnw: fetching %URL% 1>&2
mkdir "%WORK%"
set "TROUBLE=Maven could not be fetched. Install Maven 3.8 or later, and run this again."
curl -fsSL -o "%WORK%\maven.tar.gz" "%URL%" || goto fail
set "TROUBLE=The download does not have the pinned checksum, so it was not used."
certutil -hashfile "%WORK%\maven.tar.gz" SHA512 | findstr /i /b "%PINNED_sha512%" >nul || goto fail
set "TROUBLE=Maven could not be unpacked into %CACHE%."
tar -xzf "%WORK%\maven.tar.gz" -C "%WORK%" || goto fail
move "%WORK%\%RELEASE%" "%CACHE%" >nul || goto fail
rmdir /s /q "%WORK%"

:run
call "%MVN%" %*
exit /b %ERRORLEVEL%

:fail
rmdir /s /q "%WORK%"
echo mvnw: %TROUBLE% 1>&2
exit /b 1
