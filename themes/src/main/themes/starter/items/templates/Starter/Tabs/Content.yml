---
ID: "7a4ec97f-75f7-5840-8908-476e11bbaeff"
Parent: "46cbd9c2-4d7a-5052-9c46-3309a2c7f100"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Tabs/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
