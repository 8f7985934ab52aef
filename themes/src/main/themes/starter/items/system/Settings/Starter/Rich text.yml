---
ID: "8f2f3c64-f3f6-51d3-834e-595654edafb3"
Parent: "d5036c79-edda-58ef-8d18-b76251bee310"
Template: "7a4d0000-0000-4000-8000-000000000320"
Path: /sitecore/system/Settings/Starter/Rich text
DB: master
SharedFields:
- ID: "7a4d0000-0000-4000-8000-000000000321"
  Hint: Tools
  Value: h2 h3 h4 quote bold italic link bullets numbers picture table clear source
- ID: "7a4d0000-0000-4000-8000-000000000322"
  Hint: Buttons
  Type: Treelist
  Value: "{3E4529B6-AE1F-5AC4-9AD2-978F8374BE65}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
