; Installs for the current user alone, so that no administrator is needed. package.sh defines VERSION, STAGE and OUTPUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
!include MUI2.nsh
!include LogicLib.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Sarex"
!define PROJECT_TYPE "Software\Classes\Sarex.Project"

Name "Sarex"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Sarex"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "Sarex ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=1033 ProductName "Sarex"
VIAddVersionKey /LANG=1033 FileDescription "Sarex installer"
VIAddVersionKey /LANG=1033 FileVersion "${VERSION}"
VIAddVersionKey /LANG=1033 LegalCopyright "See NOTICE.txt"

!define MUI_ICON sarex.ico
!define MUI_UNICON sarex.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\sarex.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Korean
!insertmacro MUI_LANGUAGE SimpChinese

LangString IS_RUNNING ${LANG_ENGLISH} "Sarex is running. Save your work and close it."
LangString IS_RUNNING ${LANG_GERMAN} "Sarex läuft noch. Speichern Sie Ihre Arbeit und beenden Sie es."
LangString IS_RUNNING ${LANG_KOREAN} "Sarex가 실행 중입니다. 작업을 저장하고 닫으십시오."
LangString IS_RUNNING ${LANG_SIMPCHINESE} "Sarex 正在运行。请保存您的工作并将其关闭。"

; Both programs load this library, and a loaded one cannot be opened for writing.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IS_RUNNING)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

!macro TellExplorer
    System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

Section
    !insertmacro WaitUntilClosed
    ; An earlier version knows which files were its own.
    ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
    ${If} $0 == $INSTDIR
    ${AndIf} ${FileExists} "$INSTDIR\uninstall.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath $INSTDIR
    File /r "${STAGE}/Sarex/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Sarex.lnk" "$INSTDIR\sarex.exe"

    WriteRegStr HKCU "Software\Classes\.sarex" "" Sarex.Project
    WriteRegStr HKCU "${PROJECT_TYPE}" "" "Sarex project"
    WriteRegStr HKCU "${PROJECT_TYPE}\DefaultIcon" "" "$INSTDIR\sarex.exe,0"
    WriteRegStr HKCU "${PROJECT_TYPE}\shell\open\command" "" '"$INSTDIR\sarex.exe" "%1"'
    !insertmacro TellExplorer

    WriteRegStr HKCU "${ENTRY}" DisplayName Sarex
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\sarex.exe"
    WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; The lab profile, under Software\Sarex, and the recovery copies stay.
Section Uninstall
    !insertmacro WaitUntilClosed
    !include "${STAGE}/removal.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\Sarex.lnk"
    ReadRegStr $0 HKCU "Software\Classes\.sarex" ""
    ${If} $0 == Sarex.Project
        DeleteRegKey HKCU "Software\Classes\.sarex"
    ${EndIf}
    DeleteRegKey HKCU "${PROJECT_TYPE}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
SectionEnd
