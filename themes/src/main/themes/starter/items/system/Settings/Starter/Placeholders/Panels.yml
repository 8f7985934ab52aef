---
ID: "7bd8d217-b311-5bd1-9065-b99a0566679c"
Parent: "dcd8979f-0efe-52dd-adea-219496868160"
Template: "5c547d4e-7111-4995-95b0-6b561751bf2e"
Path: /sitecore/system/Settings/Starter/Placeholders/Panels
DB: master
SharedFields:
- ID: "7256bdab-1fd2-49dd-b205-cb4873d2917c"
  Hint: Placeholder Key
  Value: panels
- ID: "e391b526-d0c5-439d-803e-17512eae6222"
  Hint: Allowed Controls
  Type: Treelist
  Value: "{CE4F3D8C-5F4D-55D2-A8EF-41624CBBF7C2}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
