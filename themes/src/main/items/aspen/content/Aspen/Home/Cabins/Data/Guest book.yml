---
ID: "9cad135d-e682-53b6-b700-ca5b4dddd79e"
Parent: "641fc107-e49e-53d3-b741-1471c63834ff"
Template: "88ae27ae-0e26-551d-99db-8ca3e2b075fc"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Guest book
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 750
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: من دفاتر الضيوف
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: Fra gæstebøgerne
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "df61ce7f-4e28-50ee-8732-6df35a14149e"
      Hint: Heading
      Value: From the guest books
