---
ID: "f890bff6-88a5-5709-97ba-6c2497ec255f"
Parent: "88603496-7571-5321-b36d-0fe627454c37"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Teaser/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
