---
ID: "a8ff2aaf-ad13-5475-b4a0-7b77c115ca68"
Parent: "4acbb592-3441-59a4-b922-7cdbc980b315"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Search Box/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
