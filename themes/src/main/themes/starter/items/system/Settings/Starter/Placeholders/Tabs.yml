---
ID: "cc540f57-056d-55c3-bd16-5d5712937c89"
Parent: "dcd8979f-0efe-52dd-adea-219496868160"
Template: "5c547d4e-7111-4995-95b0-6b561751bf2e"
Path: /sitecore/system/Settings/Starter/Placeholders/Tabs
DB: master
SharedFields:
- ID: "7256bdab-1fd2-49dd-b205-cb4873d2917c"
  Hint: Placeholder Key
  Value: tabs
- ID: "e391b526-d0c5-439d-803e-17512eae6222"
  Hint: Allowed Controls
  Type: Treelist
  Value: "{443CD7B0-7866-5C50-BE1C-DA8D73CFC62D}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
