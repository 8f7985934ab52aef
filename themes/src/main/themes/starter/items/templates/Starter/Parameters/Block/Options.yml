---
ID: "ac04ffaf-b540-5bbc-b549-b15c8b1b9417"
Parent: "30457db3-8819-5124-90c2-3a3c03e54f10"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Block/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
