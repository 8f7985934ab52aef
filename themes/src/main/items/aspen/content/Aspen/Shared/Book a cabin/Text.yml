---
ID: "83d08cbc-6d4c-55fb-a2a8-7c1e429fbfbe"
Parent: "82c60eec-06df-5843-9243-e9c7e53763bf"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Shared/Book a cabin/Text
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 660
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>اتصل بنا أو اكتب لنا بالتواريخ وعدد الضيوف. نرد في اليوم نفسه حين يتوقف المنشار.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Ring eller skriv med jeres datoer, og hvor mange I er. Vi svarer samme dag, når saven er standset.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Call or write with your dates and how many you are. We answer the same day, once the saw has stopped.</p>
