---
ID: "35c56f4d-2cd6-52a9-a21d-31acabd8e723"
Parent: "de80b4b3-2953-5674-a842-1ee28cd34d0e"
Template: "de80b4b3-2953-5674-a842-1ee28cd34d0e"
Path: /sitecore/templates/Starter/Modal/__Standard Values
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
