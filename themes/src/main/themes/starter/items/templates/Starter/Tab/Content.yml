---
ID: "a32a0614-3060-514f-8b6b-30905c165189"
Parent: "6557f8b0-8b19-528e-b2e7-d314a31321c8"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Tab/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
