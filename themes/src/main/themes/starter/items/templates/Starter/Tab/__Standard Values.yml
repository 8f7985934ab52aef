---
ID: "cb4ab397-9761-533a-8036-52785d1dc220"
Parent: "6557f8b0-8b19-528e-b2e7-d314a31321c8"
Template: "6557f8b0-8b19-528e-b2e7-d314a31321c8"
Path: /sitecore/templates/Starter/Tab/__Standard Values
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
