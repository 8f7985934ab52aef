---
ID: "3b07a86f-5d62-554e-acc4-fdcd5569bfbc"
Parent: "641fc107-e49e-53d3-b741-1471c63834ff"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Our cabins
DB: master
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: اختر إطلالتك
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Vælg din udsigt
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Choose your view
