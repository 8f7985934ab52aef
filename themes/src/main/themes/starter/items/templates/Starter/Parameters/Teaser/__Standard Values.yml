---
ID: "fc03d9e8-1226-574e-a3b9-de819250e822"
Parent: "88603496-7571-5321-b36d-0fe627454c37"
Template: "88603496-7571-5321-b36d-0fe627454c37"
Path: /sitecore/templates/Starter/Parameters/Teaser/__Standard Values
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
