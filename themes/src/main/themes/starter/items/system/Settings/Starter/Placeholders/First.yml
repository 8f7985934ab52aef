---
ID: "4228bb40-f1fd-5ce1-9be3-162f50f06add"
Parent: "dcd8979f-0efe-52dd-adea-219496868160"
Template: "5c547d4e-7111-4995-95b0-6b561751bf2e"
Path: /sitecore/system/Settings/Starter/Placeholders/First
DB: master
SharedFields:
- ID: "7256bdab-1fd2-49dd-b205-cb4873d2917c"
  Hint: Placeholder Key
  Value: first
- ID: "e391b526-d0c5-439d-803e-17512eae6222"
  Hint: Allowed Controls
  Type: Treelist
  Value: "{1872C4BD-545E-549E-A540-52EB14608E2E}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
