---
ID: "b2efacec-56fd-5fe1-89fb-6d11dc4eb1f2"
Parent: "4cc97c52-0fd7-5875-9b99-7a645a307449"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Questions/Changes/Answer
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 740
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
      Value: <p>أخبرنا قبل أسبوع، فنغيّر موعد إقامتك أو نعيد المبلغ كاملًا.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Giv os besked en uge før, så flytter vi opholdet eller betaler det hele tilbage.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Tell us a week ahead, and we will move your stay or pay it all back.</p>
