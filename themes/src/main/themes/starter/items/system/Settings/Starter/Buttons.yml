---
ID: "f435f893-8de4-5f7f-b251-9289b886332c"
Parent: "d5036c79-edda-58ef-8d18-b76251bee310"
Template: "a87a00b1-e6db-45ab-8b54-636fec3b5523"
Path: /sitecore/system/Settings/Starter/Buttons
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
