---
ID: "dbc8255a-fc3c-5ce4-b546-9cf186b09275"
Parent: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Picture/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
