---
ID: "6242fe63-688a-5064-b384-c1db11d8fd94"
Parent: "8105ced8-a96d-5b96-bae4-9a5fda9a3c5b"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Parameters/Accordion Panel
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{D7789C36-EA18-5944-BCD2-881D7FF5C8A9}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{29CC8193-3EFB-5DD0-843F-AEDD7CB3095E}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
