---
ID: "e3c8211c-975b-5e68-aad7-30a548d9e878"
Parent: "ec798791-7c39-5ea8-9b4c-070678c429b0"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Columns/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
