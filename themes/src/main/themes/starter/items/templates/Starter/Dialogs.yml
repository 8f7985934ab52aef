---
ID: "e638f75e-d89a-516c-b4e8-abbb32650249"
Parent: "67f52833-e0f4-5f2d-a3a2-8438acf46b02"
Template: "0437fee2-44c9-46a6-abe9-28858d9fee8c"
Path: /sitecore/templates/Starter/Dialogs
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
