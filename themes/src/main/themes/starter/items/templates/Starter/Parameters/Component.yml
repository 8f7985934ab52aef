---
ID: "d7789c36-ea18-5944-bcd2-881d7ff5c8a9"
Parent: "8105ced8-a96d-5b96-bae4-9a5fda9a3c5b"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Parameters/Component
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{8CA06D6A-B353-44E8-BC31-B528C7306971}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{9489209E-A9E6-5D93-B93A-F8EB79D33467}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
