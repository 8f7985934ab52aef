---
ID: "43594b57-e103-5c2a-8292-b45c9298273a"
Parent: "4af963d0-aac6-559a-9721-570f3b6823b8"
Template: "4af963d0-aac6-559a-9721-570f3b6823b8"
Path: /sitecore/templates/Starter/Breadcrumb/__Standard Values
DB: master
SharedFields:
- ID: "fd4e2050-186c-4375-8b99-e8a85dd7436e"
  Hint: __Enable item fallback
  Type: Checkbox
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
