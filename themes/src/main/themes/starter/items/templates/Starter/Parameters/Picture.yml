---
ID: "7c46463a-b33f-5615-8243-df29957fb1da"
Parent: "8105ced8-a96d-5b96-bae4-9a5fda9a3c5b"
Template: "ab86861a-6030-46c5-b394-e8f99e8b87db"
Path: /sitecore/templates/Starter/Parameters/Picture
DB: master
SharedFields:
- ID: "12c33f3f-86c5-43a5-aeb4-5598cec45116"
  Hint: __Base template
  Type: tree list
  Value: "{30457DB3-8819-5124-90C2-3A3C03E54F10}"
- ID: "f7d48a55-2158-4f02-9356-756654404f73"
  Hint: __Standard values
  Value: "{7D358140-FC46-5E7E-8FC2-25277AAB5DEC}"
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
