---
ID: "85613f87-51b7-5f81-bc81-46d31ab0d263"
Parent: "dcd8979f-0efe-52dd-adea-219496868160"
Template: "5c547d4e-7111-4995-95b0-6b561751bf2e"
Path: /sitecore/system/Settings/Starter/Placeholders/Cards
DB: master
SharedFields:
- ID: "7256bdab-1fd2-49dd-b205-cb4873d2917c"
  Hint: Placeholder Key
  Value: cards
- ID: "e391b526-d0c5-439d-803e-17512eae6222"
  Hint: Allowed Controls
  Type: Treelist
  Value: |
    {FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}
    {1872C4BD-545E-549E-A540-52EB14608E2E}
    {1BC80229-A60E-55A5-83C2-427F69C8D2CB}
    {740C0FFB-7DBA-5B89-8152-9193E1965869}
    {500F23CF-FB37-5A94-99F3-9F5C4C250889}
    {E0E617B0-A6A7-50C0-BF18-EACB962730CA}
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
