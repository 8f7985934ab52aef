---
ID: "f6ff70e8-3293-5c47-9213-e10c4761733a"
Parent: "6c5c3bc3-6243-59f7-a840-c32adfed5939"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Search List/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
