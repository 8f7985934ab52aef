---
ID: "eb024ae3-521c-51d1-bb42-5c7e1f7f279a"
Parent: "88483a56-2d04-59d9-b281-3a4bc1e9d2db"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Section/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
