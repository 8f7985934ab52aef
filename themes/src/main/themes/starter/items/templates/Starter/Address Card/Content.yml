---
ID: "d2acd2e1-0fd6-576b-94f8-c4d43210c04f"
Parent: "7dccd4e8-a9e1-5036-99a4-6e4491e53d22"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Address Card/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
