---
ID: "7d1503a6-b372-5e83-af78-c7416f687cfd"
Parent: "ca43248b-767b-5f18-be28-b59872579224"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Hero/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
