---
ID: "11aecc94-8684-5221-b6c8-f91d91c59388"
Parent: "dcd8979f-0efe-52dd-adea-219496868160"
Template: "5c547d4e-7111-4995-95b0-6b561751bf2e"
Path: /sitecore/system/Settings/Starter/Placeholders/Menu
DB: master
SharedFields:
- ID: "7256bdab-1fd2-49dd-b205-cb4873d2917c"
  Hint: Placeholder Key
  Value: menu
- ID: "e391b526-d0c5-439d-803e-17512eae6222"
  Hint: Allowed Controls
  Type: Treelist
  Value: |
    {D4B98740-D123-5B16-862E-F80361E29B70}
    {F18A10C8-0CBB-52ED-8DDF-6F64DC17117A}
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
