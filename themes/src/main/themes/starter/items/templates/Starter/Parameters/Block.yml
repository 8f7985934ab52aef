---
ID: "30457db3-8819-5124-90c2-3a3c03e54f10"
Parent: "8105ced8-a96d-5b96-bae4-9a5fda9a3c5b"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Parameters/Block
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{D7789C36-EA18-5944-BCD2-881D7FF5C8A9}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{F2291757-A5B6-5B9F-8134-84277B52FE47}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
